import fc from "fast-check";

fc.configureGlobal({ seed: 20221101, numRuns: 50 });
