import { ar, de } from '@aurelia-a11y/locales';
import { IMessages } from '@aurelia-a11y/ui';
import { resolve } from 'aurelia';
import { arabic } from './arabic.ts';
import { english, type Text } from './english.ts';
import { german } from './german.ts';

export const languages = [
  { tag: 'en-GB', name: 'English', direction: 'ltr', text: english, messages: {} },
  { tag: 'de-DE', name: 'Deutsch', direction: 'ltr', text: german, messages: de },
  { tag: 'ar-EG', name: 'العربية', direction: 'rtl', text: arabic, messages: ar },
] as const;

export type LanguageTag = (typeof languages)[number]['tag'];

/** The language of the app's own words, of the library's, and of the page, from which the controls take their formats. */
export class Language {
  tag: LanguageTag = 'en-GB';
  text: Text = english;

  private readonly messages = resolve(IMessages);

  constructor() {
    this.use(this.tag);
  }

  use(tag: LanguageTag): void {
    const { direction, text, messages } = languages.find(language => language.tag === tag)!;
    this.tag = tag;
    this.text = text;
    // Each page announces what it has loaded, so the built-in "Loaded" would add nothing.
    this.messages.use({ ...messages, workDone: '' });
    document.documentElement.lang = tag;
    document.documentElement.dir = direction;
  }
}
