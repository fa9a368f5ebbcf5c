import { asText, type Parser, warn } from '@aurelia-a11y/core';
import { createParser } from '@aurelia-a11y/core/internal';
import { acceptedTypes, isWellFormed } from './screening.ts';

function isFile(item: unknown): item is File {
  // Not `instanceof`, which fails for a file from another frame.
  return typeof (item as Partial<File> | null)?.slice === 'function' && typeof (item as File).name === 'string';
}

export function filesIn(value: unknown): File[] {
  return Array.isArray(value) ? value.filter(isFile) : [];
}

/** Warns of bad input and leaves it as it is, or the two-way binding would overwrite it in the app. */
export function asFiles(): Parser<unknown> {
  const parse = createParser('an array of File objects', input =>
    Array.isArray(input) && input.every(isFile) ? input : undefined,
  );
  return (input, name) => parse(input, name) ?? input;
}

export function asAccept(): Parser<string> {
  return (input, name) => {
    const accept = asText()(input, name);
    const stray = acceptedTypes(accept).find(type => !isWellFormed(type));
    if (stray) warn(`${name} cannot hold "${stray}". Use an extension such as .png, or a type such as image/*.`, input);
    return accept;
  };
}
