/** Runs the commands of `client` one after another. Each evaluates the bundle's entry anew, on chunks that stay loaded. */
import { closeSync, createReadStream, openSync, readFileSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { register } from "node:module";
import { Socket } from "node:net";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { Writable } from "node:stream";
import { pathToFileURL } from "node:url";

register("./hooks.mjs", import.meta.url);

const folder = process.argv[2];
const entry = realpathSync(join(folder, "entry"));
const exit = process.exit.bind(process);

// The input ends with the process that started this one.
process.stdin.resume().on("close", () => {
  rmSync(folder, { recursive: true, force: true });
  exit();
});

let outputs = {};
for (const name of ["stdout", "stderr"]) {
  const write = (data, _encoding, done) => {
    writeFileSync(outputs[name], data);
    done();
  };
  Object.defineProperty(process, name, { value: new Writable({ write }).setMaxListeners(0) });
}

let commands = 0;

/** The exit status of the program, which ends by calling `process.exit`. */
function runProgram(args) {
  process.argv = [process.execPath, entry, ...args];
  process.exitCode = undefined;
  commands++;
  return new Promise((resolve) => {
    const crash = (error) => process.stderr.write(`${error?.stack ?? error}\n`, () => resolve(1));
    process.exit = (status) => resolve(status ?? process.exitCode ?? 0);
    process.removeAllListeners("uncaughtException").on("uncaughtException", crash);
    import(`${pathToFileURL(entry)}?${commands}`).catch(crash);
  });
}

async function runJob(job) {
  const reply = openSync(`${job}.status`, "w");
  const [cwd, errors, ...args] = readFileSync(`${job}.command`, "utf8").split("\0").slice(0, -1);
  const input = createReadStream("", { fd: openSync(`${job}.input`) });
  Object.defineProperty(process, "stdin", { value: input });
  outputs = { stdout: openSync(`${job}.output`, "a"), stderr: openSync(errors, "a") };
  process.chdir(cwd);
  const status = await runProgram(args);
  input.destroy();
  for (const descriptor of Object.values(outputs)) closeSync(descriptor);
  outputs = {};
  writeFileSync(reply, `${status}\n`);
  closeSync(reply);
}

// Open for writing too, the pipe does not end between two clients.
const requests = new Socket({ fd: openSync(join(folder, "requests"), "r+"), writable: false });
for await (const job of createInterface({ input: requests })) await runJob(job);
