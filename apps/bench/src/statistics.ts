import type { Figures } from './job.js';

/** Interpolates between the two nearest samples. */
function quantile(sorted: Float64Array, fraction: number): number {
  const place = fraction * (sorted.length - 1);
  const below = sorted[Math.floor(place)];
  return below + (sorted[Math.ceil(place)] - below) * (place % 1);
}

export function median(samples: ArrayLike<number>): number {
  return quantile(Float64Array.from(samples).sort(), 0.5);
}

export function geometricMean(ratios: number[]): number {
  return ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
}

/** The figures of `samples`, each multiplied by `scale`. */
export function summarize(
  samples: ArrayLike<number>,
  scale = 1,
): Required<Pick<Figures, 'median' | 'p99' | 'mean'>> {
  const sorted = Float64Array.from(samples).sort();
  return {
    median: quantile(sorted, 0.5) * scale,
    p99: quantile(sorted, 0.99) * scale,
    mean: (sorted.reduce((sum, sample) => sum + sample, 0) / sorted.length) * scale,
  };
}
