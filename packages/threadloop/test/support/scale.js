// Tests with huge counts run scaled down, unless THREADLOOP_FULL_SIZE=1.

export const isFullSize = process.env.THREADLOOP_FULL_SIZE === '1';

export const scaled = (small, full) => (isFullSize ? full : small);
