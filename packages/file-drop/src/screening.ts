/** Why a file is refused. */
export type FileRejectReason = 'folder' | 'type' | 'size' | 'duplicate' | 'count';

/** The `detail` of `a11y-reject`. */
export interface FileRejection {
  file: File;
  reason: FileRejectReason;
}

export interface Rules {
  readonly accept: string;
  readonly multiple: boolean;
  readonly maxSize?: number | undefined;
  readonly maxFiles?: number | undefined;
}

/** Files that the user brings. A browser hands over a dropped folder as a file that cannot be read. */
export interface Offer {
  files: File[];
  folders?: Set<File>;
}

/** The entries of an `accept` attribute, in lower case and with no parameters. */
export function acceptedTypes(accept: string): string[] {
  return accept.split(',').map(essenceOf).filter(Boolean);
}

export function isWellFormed(type: string): boolean {
  return /^(\.\S+|[^\s/]+\/[^\s/]+)$/.test(type);
}

export function fileLimit({ multiple, maxFiles = Infinity }: Rules): number {
  return multiple ? maxFiles : 1;
}

/** Sorts an offer into the files that join those kept, and those refused. */
export function screen(offer: Offer, kept: File[], rules: Rules): { added: File[]; rejections: FileRejection[] } {
  // A browser ignores the other entries too.
  const types = acceptedTypes(rules.accept).filter(isWellFormed);
  const known = new Set(kept.map(identityOf));
  const added: File[] = [];
  const rejections: FileRejection[] = [];

  function reasonAgainst(file: File): FileRejectReason | undefined {
    if (offer.folders?.has(file)) return 'folder';
    if (types.length > 0 && !types.some(type => isOfType(file, type))) return 'type';
    if (file.size > (rules.maxSize ?? Infinity)) return 'size';
    if (known.has(identityOf(file))) return 'duplicate';
    if (kept.length + added.length + 1 > fileLimit(rules)) return 'count';
    return undefined;
  }

  for (const file of offer.files) {
    const reason = reasonAgainst(file);
    if (reason) {
      rejections.push({ file, reason });
    } else {
      added.push(file);
      known.add(identityOf(file));
    }
  }
  return { added, rejections };
}

function essenceOf(type: string): string {
  return type.replace(/;.*/, '').trim().toLowerCase();
}

function isOfType(file: File, type: string): boolean {
  if (type === '*/*') return true;
  if (type.startsWith('.')) return file.name.toLowerCase().endsWith(type);
  if (type.endsWith('/*')) return essenceOf(file.type).startsWith(type.slice(0, -1));
  return essenceOf(file.type) === type;
}

/** Each choice makes a new `File`, and a page is never told the path. */
function identityOf({ name, size, lastModified }: File): string {
  return `${size} ${lastModified} ${name}`;
}
