import { activeElement, contains, IMessages, warn } from '@aurelia-a11y/core';
import { setAttribute, whileAppRuns } from '@aurelia-a11y/core/internal';
import { IAnnouncer } from '@aurelia-a11y/live-region';
import { DI, type InterfaceSymbol, resolve } from '@aurelia/kernel';
import { IObserverLocator } from '@aurelia/runtime';
import { Countdown } from './countdown.ts';
import { wordsFor } from './kinds.ts';
import { english } from './messages.ts';
import { type Content, parseOptions, type ToastOptions } from './options.ts';
import { Region } from './region.ts';
import { IToastSettings } from './settings.ts';
import { createView, type View } from './view.ts';

export interface ToastHandle {
  /** Changes the given options, and starts the toast's time again. It does nothing once the toast has gone. */
  update(options: Partial<ToastOptions>): void;
  dismiss(): void;
}

export interface IToasts {
  /** Shows and announces a toast, or queues it while the screen is full. */
  show(options: ToastOptions): ToastHandle;
  /** Dismisses every toast, the queued ones too. */
  clear(): void;
}

interface Toast {
  content: Content;
  spoken?: string;
}

interface Shown {
  view: View;
  countdown: Countdown;
}

class Toasts implements IToasts {
  private readonly text = resolve(IMessages).for(english);
  private readonly settings = resolve(IToastSettings);
  private readonly announcer = resolve(IAnnouncer);
  private readonly queued = new Set<Toast>();
  private readonly shown = new Map<Toast, Shown>();
  private region?: Region;
  private isRunning = false;

  constructor() {
    const locator = resolve(IObserverLocator);
    const observers = Object.keys(english).map(key => locator.getObserver(this.text, key));
    const translator = { handleChange: () => this.translate() };
    whileAppRuns(() => {
      this.isRunning = true;
      for (const observer of observers) observer.subscribe(translator);
      return () => {
        this.isRunning = false;
        for (const observer of observers) observer.unsubscribe(translator);
        this.clear();
      };
    });
  }

  show(options: ToastOptions): ToastHandle {
    const toast: Toast = { content: parseOptions(options ?? {}) };
    // A message of the wrong type has had its warning.
    if ((options?.message ?? '') === '') warn('A toast needs a message. Call show({ message: "Saved" }).');
    if (this.isRunning && toast.content.message) this.queued.add(toast);
    this.fill();
    return {
      update: changes => {
        const content = parseOptions({ ...toast.content, ...changes });
        toast.content = { ...content, message: content.message || toast.content.message };
        this.present(toast);
      },
      dismiss: () => this.dismiss(toast),
    };
  }

  clear(): void {
    this.queued.clear();
    for (const toast of [...this.shown.keys()]) this.dismiss(toast);
  }

  /** Moves queued toasts on screen while there is room. */
  private fill(): void {
    for (const toast of this.queued) {
      if (this.shown.size + 1 > this.settings.limit) break;
      const view = createView(
        this.text,
        () => this.act(toast),
        () => this.dismiss(toast),
      );
      this.region ??= new Region(
        this.settings.placement,
        () => this.dismissFocused(),
        () => this.syncCountdowns(),
      );
      this.region.element.append(view.element);
      this.queued.delete(toast);
      this.shown.set(toast, { view, countdown: new Countdown(() => this.remove(toast)) });
      this.present(toast);
    }
    if (this.shown.size) return;
    this.region?.dispose();
    this.region = undefined;
  }

  private present(toast: Toast): void {
    const shown = this.shown.get(toast);
    if (!shown) return;
    const { action, duration = this.settings.duration } = toast.content;
    this.render(toast, shown);
    shown.countdown.set(action ? Infinity : duration);
    this.syncCountdowns();
    this.speak(toast);
  }

  private speak(toast: Toast): void {
    const words = wordsFor(toast.content, this.text);
    if (words === toast.spoken) return;
    toast.spoken = words;
    this.announcer.announce(words, { key: toast, politeness: toast.content.kind === 'error' ? 'assertive' : 'polite' });
  }

  private render({ content }: Toast, { view }: Shown): void {
    setAttribute(this.region!.element, 'aria-label', this.text.toastRegion);
    view.render(content);
  }

  private translate(): void {
    this.shown.forEach((shown, toast) => this.render(toast, shown));
  }

  private syncCountdowns(): void {
    const isPaused = this.region?.isPaused;
    for (const { countdown } of this.shown.values()) {
      if (isPaused) countdown.pause();
      else countdown.resume();
    }
  }

  private act(toast: Toast): void {
    const { content } = toast;
    // First, so that the action may move focus itself, or open a dialog that returns it to the right place.
    this.region!.releaseFocus(this.shown.get(toast)!.view.element);
    try {
      content.action!.run();
    } finally {
      // An action that updates its toast wants it to stay.
      if (toast.content === content) this.dismiss(toast);
    }
  }

  private dismissFocused(): void {
    for (const [toast, { view }] of this.shown) {
      if (contains(view.element, activeElement())) return this.dismiss(toast);
    }
  }

  private dismiss(toast: Toast): void {
    this.announcer.announce('', { key: toast });
    this.remove(toast);
  }

  private remove(toast: Toast): void {
    const shown = this.shown.get(toast);
    this.queued.delete(toast);
    if (!shown) return;
    this.shown.delete(toast);
    shown.countdown.pause();
    this.region!.releaseFocus(shown.view.element);
    shown.view.element.remove();
    this.fill();
    this.syncCountdowns();
  }
}

export const IToasts: InterfaceSymbol<IToasts> = /* @__PURE__ */ DI.createInterface<IToasts>('IToasts', x =>
  x.singleton(Toasts),
);
