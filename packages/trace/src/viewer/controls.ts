// Zooming and panning, by wheel, drag, key and button.
import { byId } from './dom.js';
import type { Viewport } from './viewport.js';

const ZOOM_STEP = 2;
const ZOOM_PER_WHEEL_PIXEL = 1.003;
const PIXELS_PER_WHEEL_LINE = 30;

export function addControls(canvas: HTMLElement, scroller: HTMLElement, view: Viewport): void {
  const zoomIn = (): void => view.zoom(ZOOM_STEP);
  const zoomOut = (): void => view.zoom(1 / ZOOM_STEP);
  const keys: Record<string, (() => void) | undefined> = {
    '+': zoomIn,
    '=': zoomIn,
    '-': zoomOut,
    0: () => view.fit(),
    ArrowLeft: () => view.pan(-view.width / 8),
    ArrowRight: () => view.pan(view.width / 8),
  };
  byId('zoom-in').onclick = zoomIn;
  byId('zoom-out').onclick = zoomOut;
  byId('fit').onclick = () => view.fit();
  addEventListener('keydown', (event) => {
    if (!event.ctrlKey && !event.metaKey && !event.altKey) keys[event.key]?.();
  });

  const onWheel = (event: WheelEvent): void => {
    event.preventDefault();
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_WHEEL_LINE;
    if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) view.pan(event.deltaX * unit);
    else view.zoom(ZOOM_PER_WHEEL_PIXEL ** (-event.deltaY * unit), event.offsetX);
  };
  canvas.addEventListener('wheel', onWheel, { passive: false });

  canvas.addEventListener('pointerdown', (event) => canvas.setPointerCapture(event.pointerId));
  canvas.addEventListener('pointermove', (event) => {
    if (!canvas.hasPointerCapture(event.pointerId)) return;
    view.pan(-event.movementX);
    scroller.scrollTop -= event.movementY;
  });
}
