/**
 * A search among the Kummer covers y^m = c f_1^e_1 ... f_r^e_r, where m divides q - 1 and the f_i are squarefree and
 * coprime. No curve is built, since genus and places follow from the branch data. Let the right side have the valuation
 * v at a place of the line, and let d = gcd(m, v).
 *
 * - The place adds (m - d) times its degree to 2g - 2 + 2m.
 * - If it is rational, d rational places lie above it where the leading coefficient is a d-th power, and else none.
 *
 * A round draws a few factors, mostly of low degree. Then it runs through one more factor, its exponent and c. Covers
 * with a symmetry have many places more often than others. So the f_i of a round are x and the polynomials h(x^b), for
 * one b and the irreducible h over one subfield.
 */
import { type Random, seededRandom } from "@agcodes/finite-fields";
import { cached, integerGcd, sum, tabulate } from "@agcodes/finite-fields/internal";
import { CURVE_LIMITS } from "@agcodes/function-fields";
import { type Polynomial, polynomialRing } from "@agcodes/polynomials";
import { COVER_SEARCH } from "../../tuning.js";
import { factorText, irreduciblePolynomials } from "./branch-places.js";
import type { CoverRecords, CoverRound } from "./cover-records.js";
import type { FieldTables } from "./field-tables.js";
import { divisorsOf } from "./leads.js";

interface Factor {
  readonly polynomial: Polynomial;
  readonly degree: number;
  readonly roots: readonly number[];
  /** The logarithm of its leading coefficient at each element of the field. */
  readonly logarithms: Uint32Array;
}

interface Power {
  readonly factor: Factor;
  readonly exponent: number;
}

function factorOf({ field, logarithms }: FieldTables, polynomial: Polynomial): Factor {
  const ring = polynomialRing(field);
  const elements = tabulate(field.order, (x) => x);
  const values = ring.evaluateAll(polynomial, elements);
  const roots = elements.filter((x) => values[x] === 0);
  for (const root of roots) values[root] = ring.evaluate(ring.derivative(polynomial), root);
  return { polynomial, degree: ring.degree(polynomial), roots, logarithms: values.map((value) => logarithms()[value]) };
}

function symmetricFactors(tables: FieldTables, subfieldOrder: number, b: number): Factor[] {
  const ring = polynomialRing(tables.field);
  const isFew = (degree: number): boolean => subfieldOrder ** degree <= COVER_SEARCH.polynomials;
  const degrees = tabulate(Math.floor(COVER_SEARCH.factorDegree / b), (i) => i + 1).filter(isFew);
  return irreduciblePolynomials(tables.field, subfieldOrder, degrees.length)
    .map((h) => (h[0] === 0 ? h : ring.compose(h, ring.monomial(b))))
    .map((polynomial) => factorOf(tables, polynomial));
}

const degreeOf = (powers: readonly Power[]): number =>
  sum(powers.map(({ factor, exponent }) => factor.degree * exponent));

/** The covers of one degree m. */
class KummerCovers {
  /** The values of x at which a cover was looked at. */
  work: number = 0;
  /** gcd(m, v) for each residue v. */
  readonly #gcds: readonly number[];
  readonly #residues: Uint8Array;

  constructor(
    private readonly tables: FieldTables,
    private readonly m: number,
    private readonly records: CoverRecords,
  ) {
    this.#gcds = tabulate(m, (v) => integerGcd(m, v));
    this.#residues = new Uint8Array(tables.field.order + m).map((_, n) => n % m);
  }

  /** Offers the covers with these powers and a power of one more factor. */
  offerAll(powers: readonly Power[], factors: readonly Factor[]): void {
    const { m, records } = this;
    const { order } = this.tables.field;
    const gcds = this.#gcds;
    const residues = this.#residues;
    const different = sum(powers.map(({ factor, exponent }) => factor.degree * (m - gcds[exponent])));
    const degree = degreeOf(powers);
    const common = powers.reduce((divisor, { exponent }) => integerGcd(divisor, exponent), m);
    const base = new Uint8Array(order);
    for (const { factor, exponent } of powers) {
      for (let x = 0; x < order; x++) base[x] = (base[x] + exponent * factor.logarithms[x]) % m;
    }
    const aboveRoots = sum(powers.map(({ factor, exponent }) => factor.roots.length * gcds[exponent]));
    const classes = new Uint8Array(order);
    const counts = new Int32Array(m);
    for (const factor of factors) {
      if (powers.some((power) => power.factor === factor)) continue;
      const { logarithms, roots } = factor;
      classes.set(base);
      this.work += (m - 1) * (order + m) + COVER_SEARCH.factorWork;
      for (let exponent = 1; exponent < m; exponent++) {
        for (let i = 0; i < m; i++) counts[i] = 0;
        let largestClass = 0;
        for (let x = 0; x < order; x++) {
          const residue = residues[classes[x] + logarithms[x]];
          classes[x] = residue;
          counts[residue]++;
          if (counts[residue] > largestClass) largestClass = counts[residue];
        }
        const atInfinity = gcds[(degree + factor.degree * exponent) % m];
        const genus = ((different + factor.degree * (m - gcds[exponent]) - m - atInfinity) >> 1) + 1;
        const isIrreducible = common === 1 || integerGcd(common, exponent) === 1;
        if (genus < 2 || genus > COVER_SEARCH.genus || !isIrreducible) continue;
        const ceiling = m * largestClass + aboveRoots + roots.length * gcds[exponent] + atInfinity;
        if (records.wants({ genus, places: ceiling, degree: m, isRamifiedAtInfinity: atInfinity === 1 })) {
          this.#offerBestTwist([...powers, { factor, exponent }], genus, classes, counts);
        }
      }
    }
  }

  /** `classes` has the logarithms of the leading coefficients mod m, and `counts` their frequencies. */
  #offerBestTwist(powers: readonly Power[], genus: number, classes: Uint8Array, counts: Int32Array): void {
    const { m } = this;
    const degree = degreeOf(powers);
    if (m * degree > CURVE_LIMITS.planeSize) return;
    this.work += COVER_SEARCH.twistWork * m;
    // At the index i, the places of the twist whose 1/c is in the class i.
    const placesOf = tabulate(m, (i) => m * counts[i]);
    const addAbove = (leading: number, valuation: number): void => {
      const d = this.#gcds[valuation % m];
      for (let i = leading % d; i < m; i += d) placesOf[i] += d;
    };
    addAbove(0, degree);
    for (const { factor, exponent } of powers) {
      for (const root of factor.roots) {
        placesOf[classes[root]] -= m;
        addAbove(classes[root], exponent);
      }
    }
    const places = Math.max(...placesOf);
    const equations = (): string => this.#equation(powers, (m - placesOf.indexOf(places)) % m);
    this.records.offer({ genus, places, degree: m, isRamifiedAtInfinity: this.#gcds[degree % m] === 1, equations });
  }

  /** A power of the right side that is coprime to m gives the same cover. The one of least degree is written. */
  #equation(given: readonly Power[], givenLogC: number): string {
    const { m } = this;
    const { field } = this.tables;
    const raised = (u: number): Power[] =>
      given.map(({ factor, exponent }) => ({ factor, exponent: (exponent * u) % m }));
    const units = tabulate(m, (u) => u).filter((u) => this.#gcds[u] === 1);
    const [unit] = units.sort((u, v) => degreeOf(raised(u)) - degreeOf(raised(v)));
    const powers = raised(unit);
    const logC = (givenLogC * unit) % m;
    const constant = logC === 0 ? [] : [factorText(field, Uint32Array.of(this.tables.powers()[logC]))];
    const factors = powers
      .toSorted((a, b) => a.factor.degree - b.factor.degree || a.factor.polynomial[0] - b.factor.polynomial[0])
      .map(({ factor, exponent }) => factorText(field, factor.polynomial, exponent));
    return `y^${m} = ${[...constant, ...factors].join("*")}`;
  }
}

/** The factors come by ascending degree, and each order of magnitude among them is as likely as the next. */
function randomPowers(m: number, factors: readonly Factor[], random: Random): Power[] {
  const magnitudes = 32 - Math.clz32(factors.length);
  const drawn = tabulate(1 + random.below(COVER_SEARCH.kummerFactors), () => {
    const count = 1 + ((factors.length - 1) >> random.below(magnitudes));
    return factors[random.below(count)];
  });
  return [...new Set(drawn)].map((factor) => ({ factor, exponent: 1 + random.below(m - 1) }));
}

/** Undefined where q - 1 has no divisor that can be the degree. */
export function kummerRound(tables: FieldTables): CoverRound | undefined {
  const { field } = tables;
  const degrees = divisorsOf(field.order - 1, COVER_SEARCH.kummerDegree).slice(1);
  if (degrees.length === 0) return undefined;
  const subfieldOrders = divisorsOf(field.degree).map((degree) => field.characteristic ** degree);
  const symmetries = divisorsOf(field.order - 1, COVER_SEARCH.factorDegree).toReversed();
  const families = new Map<string, Factor[]>();
  return (records, round) => {
    const random = seededRandom(round);
    // The last choice is the likeliest: a great degree, the whole field, and no symmetry.
    const pick = (choices: readonly number[]): number =>
      choices[Math.max(random.below(choices.length), random.below(choices.length))];
    const m = pick(degrees);
    const subfieldOrder = pick(subfieldOrders);
    const b = pick([...symmetries, 1]);
    const all = cached(families, `${subfieldOrder},${b}`, () => symmetricFactors(tables, subfieldOrder, b));
    // A list that is twice as long is taken half as often.
    const factors = all.slice(0, Math.floor(COVER_SEARCH.listedFactors / (1 - random.uniform())));
    const covers = new KummerCovers(tables, m, records);
    covers.offerAll(randomPowers(m, factors, random), factors);
    return COVER_SEARCH.roundWork + covers.work;
  };
}
