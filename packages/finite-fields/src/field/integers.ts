/** The distinct prime factors of a positive integer below 2^31, ascending. */
export function primeFactors(n: number): number[] {
  const factors: number[] = [];
  let rest = n;
  // The trial divisors are 2 and the odd numbers.
  for (let divisor = 2; divisor * divisor <= rest; divisor += divisor === 2 ? 1 : 2) {
    if (rest % divisor !== 0) continue;
    factors.push(divisor);
    while (rest % divisor === 0) rest /= divisor;
  }
  if (rest > 1) factors.push(rest);
  return factors;
}

/** The lowest `count` digits of n, ascending. */
export function toDigits(n: number, base: number, count: number): number[] {
  const digits: number[] = [];
  for (let rest = n; digits.length < count; rest = Math.floor(rest / base)) digits.push(rest % base);
  return digits;
}

/** The number with these digits, the lowest first. */
export function fromDigits(digits: ArrayLike<number>, base: number): number {
  let n = 0;
  for (let i = digits.length - 1; i >= 0; i--) n = n * base + digits[i];
  return n;
}

/** The remainder from 0 to `modulus` - 1, also for a negative n. */
export function residue(n: number, modulus: number): number {
  return ((n % modulus) + modulus) % modulus;
}

/** The greatest common divisor of two integers that are not negative. */
export function integerGcd(m: number, n: number): number {
  return n === 0 ? m : integerGcd(n, m % n);
}

/** base^exponent by repeated squaring, for a safe integer exponent of at least 0. */
export function repeatedProduct<T>(base: T, exponent: number, one: T, multiply: (x: T, y: T) => T): T {
  let result = one;
  let square = base;
  for (let rest = exponent; rest > 0; rest = Math.floor(rest / 2)) {
    if (rest % 2 === 1) result = result === one ? square : multiply(result, square);
    if (rest > 1) square = multiply(square, square);
  }
  return result;
}
