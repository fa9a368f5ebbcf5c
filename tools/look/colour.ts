/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type Colour = [number, number, number, number];

const parsed = new Map<string, Colour>();
const pixel = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;

/** Reads a computed colour in any colour space, by painting it. */
export function parseColour(css: string): Colour {
  if (!parsed.has(css)) {
    pixel.clearRect(0, 0, 1, 1);
    pixel.fillStyle = css;
    pixel.fillRect(0, 0, 1, 1);
    const [red = 0, green = 0, blue = 0, alpha = 0] = pixel.getImageData(0, 0, 1, 1).data;
    parsed.set(css, [red, green, blue, alpha / 255]);
  }
  return parsed.get(css)!;
}

/** What shows when `top` is painted on the opaque `bottom`. */
export function over(top: Colour, bottom: Colour, opacity = 1): Colour {
  const alpha = top[3] * opacity;
  const mix = (channel: 0 | 1 | 2): number => top[channel] * alpha + bottom[channel] * (1 - alpha);
  return [mix(0), mix(1), mix(2), 1];
}

function luminance([red, green, blue]: Colour): number {
  const linear = (value: number): number =>
    value / 255 <= 0.04045 ? value / 255 / 12.92 : ((value / 255 + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** The WCAG contrast ratio of a colour that is painted on an opaque background. */
export function contrast(colour: Colour, background: Colour, opacity = 1): number {
  const levels = [luminance(over(colour, background, opacity)), luminance(background)];
  return (Math.max(...levels) + 0.05) / (Math.min(...levels) + 0.05);
}

/** The colour of the page where nothing is painted, in the current scheme. */
export function canvasColour(): Colour {
  const probe = document.documentElement.appendChild(document.createElement('span'));
  probe.style.backgroundColor = 'Canvas';
  const colour = parseColour(getComputedStyle(probe).backgroundColor);
  probe.remove();
  return colour;
}
