export { CHECK_IN } from 'threadloop';
export const REVERSE = 101;
export const QUIT = 102;
