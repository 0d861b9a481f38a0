const SHORTEST_MS = 0.001;
const MIN_TICK_SPACING = 90;

/** The stretch of time that is in view, and its place on the canvas. */
export class Viewport {
  start: number;
  length: number;
  /** In pixels. */
  width = 1;
  readonly origin: number;
  readonly #whole: number;
  readonly #onChange: () => void;

  constructor(start: number, end: number, onChange: () => void) {
    this.origin = start;
    this.#whole = Math.max(end - start, SHORTEST_MS);
    this.start = start;
    this.length = this.#whole;
    this.#onChange = onChange;
  }

  get end(): number {
    return this.start + this.length;
  }

  get msPerPixel(): number {
    return this.length / this.width;
  }

  xOf(time: number): number {
    return (time - this.start) / this.msPerPixel;
  }

  timeAt(x: number): number {
    return this.start + x * this.msPerPixel;
  }

  /** Zooms in by `factor`, while the time at `x` stays where it is. */
  zoom(factor: number, x = this.width / 2): void {
    const length = this.#bounded(this.length / factor);
    this.#moveTo(this.timeAt(x) - (length * x) / this.width, length);
  }

  pan(pixels: number): void {
    this.#moveTo(this.timeAt(pixels), this.length);
  }

  /** Shows this stretch, with some room on each side. */
  fit(start = this.origin, end = this.origin + this.#whole): void {
    const length = this.#bounded((end - start) * 1.25);
    this.#moveTo((start + end - length) / 2, length);
  }

  /** Round times since the origin, to mark on the ruler. */
  ticks(): { step: number; times: number[] } {
    const least = MIN_TICK_SPACING * this.msPerPixel;
    const power = 10 ** Math.floor(Math.log10(least));
    const step = power * ([1, 2, 5].find((multiple) => multiple * power >= least) ?? 10);
    const first = Math.ceil((this.start - this.origin) / step);
    const length = Math.floor((this.end - this.origin) / step) - first + 1;
    return { step, times: Array.from({ length }, (_, i) => (first + i) * step) };
  }

  #bounded(length: number): number {
    return Math.min(Math.max(length, SHORTEST_MS), this.#whole);
  }

  #moveTo(start: number, length: number): void {
    this.start = Math.max(Math.min(start, this.origin + this.#whole - length), this.origin);
    this.length = length;
    this.#onChange();
  }
}
