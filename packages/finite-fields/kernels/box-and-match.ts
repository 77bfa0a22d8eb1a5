// Lists patterns by ascending cost and matches them in boxes. src/packed/box-and-match.ts describes the method and the
// records, and holds the plain twin.

const BUCKETS: i32 = 1024;
const BOX_SLOTS: i32 = 4;
const MOST_MATCHES: i32 = 32;
const RECORD_SHIFT: usize = 5;
const FIRST_MULTIPLIER: i32 = 0x9e3779b1;
const SECOND_MULTIPLIER: i32 = 0x85ebca6b;

@unmanaged
class Flip {
  window: v128;
  cost: i32;
  position: i32;
}

@unmanaged
class Pattern {
  window: v128;
  cost: i32;
  parent: usize;
  lastFlip: u16;
  nextFlip: u16;
  link: usize;
}

@unmanaged
class Search {
  target: v128;
  firstBandMask: i32;
  secondBandMask: i32;
  boxShift: i32;
  bucketShift: i32;
  prime: i32;
  digitBits: i32;
  ones: i32;
  letterBits: i32;
  lettersPerWord: i32;
  flipCount: i32;
  flips: usize;
  tables: usize;
  boxes: usize;
  buckets: usize;
  matches: usize;
  end: usize;
  bucket: i32;
}

function difference(search: Search, a: v128, b: v128): v128 {
  const prime = search.prime;
  if (prime === 2) return v128.xor(a, b);
  const guard = search.digitBits - 1;
  const raised = i32x4.add(a, i32x4.sub(i32x4.splat(search.ones * prime), b));
  const biased = i32x4.add(raised, i32x4.splat(search.ones * ((1 << guard) - prime)));
  const carries = v128.and(i32x4.shr_u(biased, guard), i32x4.splat(search.ones));
  return i32x4.sub(raised, i32x4.mul(carries, i32x4.splat(prime)));
}

function boxOf(search: Search, window: v128): usize {
  const first = (i32x4.extract_lane(window, 0) & search.firstBandMask) * FIRST_MULTIPLIER;
  const second = (i32x4.extract_lane(window, 1) & search.secondBandMask) * SECOND_MULTIPLIER;
  return search.boxes + ((<usize>((first + second) >>> search.boxShift)) << 4);
}

function flipAt(search: Search, index: i32): Flip {
  return changetype<Flip>(search.flips + ((<usize>index) << RECORD_SHIFT));
}

/** The first flip from `first` on at whose position the pattern has none. Only the empty pattern has no parent. */
function nextFreeFlip(search: Search, pattern: Pattern, first: i32): i32 {
  let flip = first;
  let link = pattern;
  while (flip < search.flipCount && link.parent !== 0) {
    if (flipAt(search, link.lastFlip).position === flipAt(search, flip).position) {
      flip++;
      link = pattern;
    } else {
      link = changetype<Pattern>(link.parent);
    }
  }
  return flip;
}

function enqueue(search: Search, pattern: Pattern, first: i32): void {
  const flip = search.prime === 2 ? first : nextFreeFlip(search, pattern, first);
  if (flip === search.flipCount) return;
  const bucket = min((pattern.cost + flipAt(search, flip).cost) >> search.bucketShift, BUCKETS - 1);
  const head = search.buckets + (bucket << 2);
  pattern.nextFlip = <u16>flip;
  pattern.link = load<usize>(head);
  store<usize>(head, changetype<usize>(pattern));
}

/** `cost` plus that of the letters, or any value from `bound` up. */
function withLetters(search: Search, window: v128, cost: i32, bound: i32): i32 {
  const bits = search.letterBits;
  const mask = (1 << bits) - 1;
  let table = search.tables;
  let words = window;
  let total = cost;
  for (let word = 0; word < 4 && total < bound; word++) {
    let letters = i32x4.extract_lane(words, 0);
    let left = search.lettersPerWord;
    do {
      total += load<i32>(table + ((letters & mask) << 2));
      letters >>>= bits;
      table += 4 << bits;
      left--;
    } while (left > 0);
    words = v128.shuffle<i32>(words, words, 1, 2, 3, 0);
  }
  return total;
}

/** Lists patterns up to the address `end`, or until there is no room for matches. Returns the number of matches. */
export function matchPatterns(search: Search, end: usize, bound: i32): i32 {
  let found = 0;
  while (search.end < end && found + BOX_SLOTS <= MOST_MATCHES) {
    if (search.bucket === BUCKETS || search.bucket << search.bucketShift >= bound) break;
    const head = search.buckets + (search.bucket << 2);
    if (load<usize>(head) === 0) {
      search.bucket++;
      continue;
    }
    const parent = changetype<Pattern>(load<usize>(head));
    store<usize>(head, parent.link);
    const index = <i32>parent.nextFlip;
    const flip = flipAt(search, index);
    const pattern = changetype<Pattern>(search.end);
    search.end += 1 << RECORD_SHIFT;
    const window = difference(search, parent.window, flip.window);
    pattern.window = window;
    pattern.cost = parent.cost + flip.cost;
    pattern.parent = changetype<usize>(parent);
    pattern.lastFlip = <u16>index;
    enqueue(search, parent, index + 1);
    enqueue(search, pattern, index + 1);

    const rest = difference(search, search.target, window);
    const partners = boxOf(search, rest);
    for (let slot = 0; slot < BOX_SLOTS; slot++) {
      const address = load<usize>(partners + (slot << 2));
      if (address === 0) break;
      const partner = changetype<Pattern>(address);
      const cost = withLetters(search, difference(search, rest, partner.window), pattern.cost + partner.cost, bound);
      if (cost >= bound) continue;
      const match = search.matches + 12 * found;
      found++;
      store<usize>(match, changetype<usize>(pattern));
      store<usize>(match, address, 4);
      store<i32>(match, cost, 8);
    }

    const box = boxOf(search, window);
    const freeSlots = i32x4.bitmask(i32x4.eq(v128.load(box), i32x4.splat(0)));
    if (freeSlots !== 0) store<usize>(box + (ctz(freeSlots) << 2), changetype<usize>(pattern));
  }
  return found;
}
