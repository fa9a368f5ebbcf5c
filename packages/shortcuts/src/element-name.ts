import { matches, spokenText } from '@aurelia-a11y/core/internal';

function textOf(elements: Iterable<Element>): string {
  const texts = [...elements].map(element => spokenText(element));
  return texts.join(' ').trim();
}

/** What a control is called, from the first source that names it. */
export function nameOf(element: HTMLElement): string | undefined {
  const root = element.getRootNode() as Document;
  const labelIds = element.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
  const { labels, placeholder, value } = element as Partial<HTMLInputElement>;
  const names = [
    textOf(labelIds.flatMap(id => root.getElementById(id) ?? [])),
    element.getAttribute('aria-label') ?? '',
    textOf(labels ?? []),
    textOf([element]),
    matches(element, 'input[type=submit],input[type=button]') ? value : '',
    element.title,
    placeholder,
  ];
  return names.find(Boolean);
}
