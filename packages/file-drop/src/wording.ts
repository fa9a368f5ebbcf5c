import type { english } from './messages.ts';
import { acceptedTypes, fileLimit, type FileRejection, type Rules } from './screening.ts';
import { sizeText } from './size-text.ts';

type Text = typeof english;

export function wordRejection({ file, reason }: FileRejection, rules: Rules, text: Text, locale: string): string {
  const { name } = file;
  switch (reason) {
    case 'folder':
      return text.fileIsFolder({ name });
    case 'type':
      return text.fileWrongType({ name, types: acceptedTypes(rules.accept).join(', ') });
    case 'size':
      return text.fileTooLarge({ name, size: sizeText(rules.maxSize ?? 0, locale) });
    case 'duplicate':
      return text.fileDuplicate({ name });
    case 'count':
      return text.fileTooMany({ name, count: fileLimit(rules) });
  }
}

export function wordAddition(files: File[], text: Text): string {
  return files.length === 1 ? text.fileAdded({ name: files[0]!.name }) : text.filesAdded({ count: files.length });
}
