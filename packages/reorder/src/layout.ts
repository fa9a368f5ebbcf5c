export interface Point {
  x: number;
  y: number;
}

export interface Box extends Point {
  width: number;
  height: number;
}

type Axis = keyof Point;

const sizeAlong = { x: 'width', y: 'height' } as const;
/** A pointer within this many pixels of a row's middle has passed it, from either side. */
const slack = 2;

/** Where a list's rows rest, and where they stand while the one at `from` is bound for `to`. It needs no DOM. */
export class Layout {
  readonly boxes: readonly Box[];
  /** Around all of the rows. */
  readonly bounds: Box;

  /** The axis along which the rows follow each other. None if they wrap. */
  private readonly axis?: Axis;
  /** Later rows stand further up or left. */
  private readonly isReversed: boolean;

  constructor(boxes: readonly Box[]) {
    this.boxes = boxes;
    this.bounds = boxes.reduce(around);
    this.axis = (['y', 'x'] as const).find(axis => isLine(boxes, axis) || isLine(boxes.toReversed(), axis));
    this.isReversed = !!this.axis && !isLine(boxes, this.axis);
  }

  /** 1 if the arrow that points right or down leads to later rows, -1 if to earlier ones, 0 if that is not known. */
  directionOf(axis: Axis): number {
    if (axis !== this.axis) return 0;
    return this.isReversed ? -1 : 1;
  }

  /** How far a row stands from where it rests. */
  shiftOf(index: number, from: number, to: number): Point {
    const { axis, boxes } = this;
    const isDisturbed = from !== to && index >= Math.min(from, to) && index <= Math.max(from, to);
    if (!isDisturbed) return { x: 0, y: 0 };
    const heading = Math.sign(to - from);
    if (!axis) {
      const place = boxes[index === from ? to : index - heading]!;
      return { x: place.x - boxes[index]!.x, y: place.y - boxes[index]!.y };
    }

    // Rows differ in size, so the lifted one lines up with the far edge of the last that it passed.
    const isTowardsEnd = heading * this.directionOf(axis) > 0;
    const farEdge = (row: number): number => edgeOf(boxes[row]!, axis, isTowardsEnd);
    const nearEdge = (row: number): number => edgeOf(boxes[row]!, axis, !isTowardsEnd);
    const distance = index === from ? farEdge(to) - farEdge(from) : nearEdge(from) - nearEdge(from + heading);
    return { x: 0, y: 0, [axis]: distance };
  }

  /** The index that a pointer asks for. It goes by the rows as they stand, since those are what the user sees. */
  indexAt(point: Point, from: number, to: number): number {
    const { axis, boxes } = this;
    if (!axis) return nearestTo(point, boxes);
    let passed = 0;
    for (const [index, box] of boxes.entries()) {
      if (index === from) continue;
      const middle = box[axis] + box[sizeAlong[axis]] / 2 + this.shiftOf(index, from, to)[axis];
      const beyondMiddle = (point[axis] - middle) * this.directionOf(axis);
      const standsBefore = index > from ? index <= to : index < to;
      if (beyondMiddle > (standsBefore ? slack : -slack)) passed++;
    }
    return passed;
  }

  /** Keeps a dragged row among the others. Past them it would make its scroller grow without end. */
  confine(shift: Point, index: number): Point {
    const { bounds } = this;
    const box = this.boxes[index]!;
    function along(axis: Axis): number {
      const most = edgeOf(bounds, axis, true) - edgeOf(box, axis, true);
      return Math.max(bounds[axis] - box[axis], Math.min(shift[axis], most));
    }
    return { x: along('x'), y: along('y') };
  }
}

function edgeOf(box: Box, axis: Axis, isEnd: boolean): number {
  return box[axis] + (isEnd ? box[sizeAlong[axis]] : 0);
}

/** Whether each box starts past the middle of the one before it. */
function isLine(boxes: readonly Box[], axis: Axis): boolean {
  return boxes.slice(1).every((box, index) => box[axis] >= boxes[index]![axis] + boxes[index]![sizeAlong[axis]] / 2);
}

function around(one: Box, other: Box): Box {
  const x = Math.min(one.x, other.x);
  const y = Math.min(one.y, other.y);
  const right = Math.max(one.x + one.width, other.x + other.width);
  const bottom = Math.max(one.y + one.height, other.y + other.height);
  return { x, y, width: right - x, height: bottom - y };
}

function nearestTo(point: Point, boxes: readonly Box[]): number {
  const distances = boxes.map(box => {
    const gapAlong = (axis: Axis): number =>
      Math.max(0, box[axis] - point[axis], point[axis] - edgeOf(box, axis, true));
    return Math.hypot(gapAlong('x'), gapAlong('y'));
  });
  return distances.indexOf(Math.min(...distances));
}
