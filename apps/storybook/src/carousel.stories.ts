import { CarouselConfiguration } from '@aurelia-a11y/carousel';
import { type Meta, storiesWith } from './support/story.ts';

export default {
  id: 'carousel',
  title: 'Layout/Carousel',
  parameters: { argDescriptions: { offers: 'The app’s data: one slide for each.' } },
} satisfies Meta;

const story = storiesWith(CarouselConfiguration);

const offers = [
  { title: 'Free delivery', text: 'On all orders until Sunday.' },
  { title: 'Longer returns', text: 'You have 60 days to decide.' },
  { title: 'Gift wrapping', text: 'Choose it when you pay.' },
];

/** Use the buttons, swipe, drag, or press the arrows on the slides. */
export const Basic = story({
  args: { offers, index: 0, loop: false },
  template: `
    <a11y-carousel label="Offers" index.bind="index" loop.bind="loop">
      <a11y-slide repeat.for="offer of offers" label.bind="offer.title">
        <div class="stack">
          <h2>\${offer.title}</h2>
          <p>\${offer.text}</p>
          <button>Read the terms</button>
        </div>
      </a11y-slide>
    </a11y-carousel>`,
});

/** Rotation waits under the pointer, stops on focus, and does not start under reduced motion. */
export const Rotating = story({
  args: { offers, autoplay: 8000 },
  template: `
    <a11y-carousel label="Offers" autoplay.bind="autoplay" loop>
      <a11y-slide repeat.for="offer of offers">
        <div class="stack">
          <h2>\${offer.title}</h2>
          <p>\${offer.text}</p>
        </div>
      </a11y-slide>
    </a11y-carousel>`,
});

/** The slides run from right to left. */
export const RightToLeft = story({
  template: `
    <a11y-carousel dir="rtl" label="Offers" index="1">
      <a11y-slide lang="ar">توصيل مجاني</a11y-slide>
      <a11y-slide lang="ar">إرجاع خلال ستين يومًا</a11y-slide>
      <a11y-slide lang="ar">تغليف الهدايا</a11y-slide>
    </a11y-carousel>`,
});
