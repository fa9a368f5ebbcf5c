import { SliderConfiguration } from '@aurelia-a11y/slider';
import { render } from '@tools/test-kit';
import { onTestFinished } from 'vitest';
import styles from '../src/styles.css?inline';

export async function renderSlider(given = {}, isStyled = true) {
  const style = document.head.appendChild(document.createElement('style'));
  style.textContent = isStyled ? styles : '';
  onTestFinished(() => style.remove());
  const defaults = { value: 50, min: 0, max: 100, step: 1, dir: 'ltr', lang: 'en', orientation: 'horizontal' };
  const rendered = await render<Record<string, unknown>>(
    `<div dir.bind="dir" lang.bind="lang" style="width: 300px; padding: 30px">
      <a11y-slider label="Price" value.bind="value" min.bind="min" max.bind="max" step.bind="step"
        orientation.bind="orientation" format.bind="format" disabled.bind="disabled" readonly.bind="readonly">
      </a11y-slider>
      <button>After</button>
    </div>`,
    { ...defaults, ...given },
    { register: [SliderConfiguration] },
  );
  const { host, state } = rendered;
  const inputs: unknown[] = [];
  const changes: unknown[] = [];
  host.addEventListener('input', () => inputs.push(state.value));
  host.addEventListener('change', () => changes.push(state.value));

  /** Where a thumb's centre is at this fraction of the way. */
  function at(fraction: number, thumb = 0) {
    const { left, right, top, bottom, width, height } = host.querySelectorAll('input')[thumb].getBoundingClientRect();
    const along = Math.min(width, height) / 2 + fraction * Math.abs(width - height);
    if (state.orientation === 'vertical') return { x: left + width / 2, y: bottom - along };
    return { x: state.dir === 'rtl' ? right - along : left + along, y: top + height / 2 };
  }

  return { ...rendered, slider: host.querySelector('a11y-slider')!, inputs, changes, at };
}
