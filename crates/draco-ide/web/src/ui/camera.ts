// Pans and zooms a drawing inside a frame, by pointer, wheel and keys.

const [SMALLEST, LARGEST] = [0.02, 3];
const KEY_ZOOM = 1.25;
const KEY_PAN = 80;
/** A pointer that has moved less than this is clicking, not dragging. */
const CLICK_SLACK = 4;
/** What is brought into view stays this far from the edges. */
const MARGIN = 24;

const PANS: Record<string, [number, number]> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Size {
  width: number;
  height: number;
}
type Box = Size & { x: number; y: number };

export class Camera {
  /** The size of the drawing. */
  extent: Size = { width: 1, height: 1 };
  #x = 0;
  #y = 0;
  #scale = 1;

  constructor(
    readonly frame: HTMLElement,
    readonly drawing: SVGElement,
  ) {
    frame.addEventListener("pointerdown", (event) => this.#drag(event));
    frame.addEventListener("wheel", (event) => this.#wheel(event), { passive: false });
    frame.addEventListener("keydown", (event) => this.#press(event));
  }

  zoomIn(): void {
    this.#zoom(KEY_ZOOM);
  }

  zoomOut(): void {
    this.#zoom(1 / KEY_ZOOM);
  }

  /** Shows the whole drawing, or its top around `middle` if that would take less than `least`. */
  fit(least = SMALLEST, middle = this.extent.width / 2): void {
    const [{ clientWidth, clientHeight }, { width, height }] = [this.frame, this.extent];
    this.#scale = Math.max(least, Math.min(1, clientWidth / width, clientHeight / height));
    const centre = width * this.#scale <= clientWidth + 1 ? width / 2 : middle;
    [this.#x, this.#y] = [clientWidth / 2 - centre * this.#scale, 0];
    this.#pan(0, 0);
  }

  /** Moves no more than it takes to see `box`. */
  reveal({ x, y, width, height }: Box): void {
    const shift = (offset: number, start: number, length: number, room: number) => {
      const from = offset + start * this.#scale;
      return Math.max(MARGIN - from, Math.min(0, room - MARGIN - from - length * this.#scale));
    };
    const { clientWidth, clientHeight } = this.frame;
    this.#pan(shift(this.#x, x, width, clientWidth), shift(this.#y, y, height, clientHeight));
  }

  /** Does the same for several boxes, if they can be seen at once. */
  revealAll(boxes: Box[]): void {
    const width =
      Math.max(...boxes.map((it) => it.x + it.width)) - Math.min(...boxes.map((it) => it.x));
    if (width * this.#scale > this.frame.clientWidth - 2 * MARGIN) return;
    for (const box of boxes.toReversed()) this.reveal(box);
  }

  /** Keeps still, on the screen, something that has moved in the drawing. */
  hold(before: Box, after: Box): void {
    const moved = before.x + before.width / 2 - (after.x + after.width / 2);
    this.#pan(moved * this.#scale, (before.y - after.y) * this.#scale);
  }

  /** Some of the drawing always stays in the frame. */
  #pan(across: number, down: number): void {
    const within = (offset: number, length: number, room: number) =>
      Math.max(2 * MARGIN - length * this.#scale, Math.min(room - 2 * MARGIN, offset));
    this.#x = within(this.#x + across, this.extent.width, this.frame.clientWidth);
    this.#y = within(this.#y + down, this.extent.height, this.frame.clientHeight);
    const [x, y] = [Math.round(this.#x), Math.round(this.#y)];
    this.drawing.setAttribute("transform", `translate(${x} ${y}) scale(${this.#scale})`);
  }

  #zoom(by: number, x = this.frame.clientWidth / 2, y = this.frame.clientHeight / 3): void {
    const scale = Math.max(SMALLEST, Math.min(LARGEST, this.#scale * by));
    const growth = scale / this.#scale - 1;
    this.#scale = scale;
    this.#pan((this.#x - x) * growth, (this.#y - y) * growth);
  }

  #drag(down: PointerEvent): void {
    if (down.button !== 0) return;
    const [{ frame }, dragging] = [this, new AbortController()];
    let last = down;
    const move = (event: PointerEvent) => {
      const [across, downwards] = [event.x - last.x, event.y - last.y];
      if (last === down && Math.hypot(across, downwards) < CLICK_SLACK) return;
      // Once the frame has the pointer, letting go is no click on what lies under it.
      frame.setPointerCapture(down.pointerId);
      this.#pan(across, downwards);
      last = event;
    };
    const options = { signal: dragging.signal };
    addEventListener("pointermove", move, options);
    for (const end of ["pointerup", "pointercancel"]) {
      addEventListener(end, () => dragging.abort(), options);
    }
  }

  #wheel(event: WheelEvent): void {
    event.preventDefault();
    const { deltaX, deltaY, ctrlKey, shiftKey } = event;
    const { left, top } = this.frame.getBoundingClientRect();
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) this.#pan(-(deltaX || deltaY), 0);
    else {
      // A pinch on a touchpad comes as Ctrl with very small turns.
      const turn = Math.max(-100, Math.min(100, ctrlKey ? 4 * deltaY : deltaY));
      this.#zoom(KEY_ZOOM ** (-turn / 100), event.x - left, event.y - top);
    }
  }

  #press(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, metaKey, altKey } = event;
    const pan = shiftKey && PANS[key];
    if (ctrlKey || metaKey || altKey) return;
    if (pan) this.#pan(pan[0] * KEY_PAN, pan[1] * KEY_PAN);
    else if (key === "+" || key === "=") this.zoomIn();
    else if (key === "-") this.zoomOut();
    else if (key === "0") this.fit();
    else return;
    event.preventDefault();
  }
}
