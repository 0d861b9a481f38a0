import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

/** Seeded choices. The seed fixes what each thread tries, though not how the threads interleave. */
export class Random {
  readonly #generator: ReturnType<typeof xoroshiro128plus>;

  constructor(seed: number) {
    this.#generator = xoroshiro128plus(seed);
    // The first numbers of a small seed are far from even.
    this.#generator.jump();
  }

  below(limit: number): number {
    return uniformInt(this.#generator, 0, limit - 1);
  }

  oneIn(chances: number): boolean {
    return this.below(chances) === 0;
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.below(choices.length)];
  }

  nextSeed(): number {
    return this.below(2 ** 31);
  }
}
