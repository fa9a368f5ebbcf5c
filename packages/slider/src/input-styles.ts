const length = 'var(--a11y-slider-length,10rem)';
const thickness = 'var(--a11y-slider-thumb-size,1.5rem)';

/** What a press on the track depends on, and so must hold with no stylesheet. */
export const inputStyles: Record<'horizontal' | 'vertical', Record<string, string>> = {
  horizontal: { width: '100%', margin: '0' },
  // A horizontal input, turned: WebKitGTK moves the thumb sideways in a vertical writing mode too.
  vertical: {
    rotate: '-90deg',
    'writing-mode': 'horizontal-tb',
    direction: 'ltr',
    width: length,
    'max-width': 'none',
    height: thickness,
    // These give it the room that it takes once turned.
    margin: `calc((${length} - ${thickness})/2) calc((${thickness} - ${length})/2)`,
  },
};
