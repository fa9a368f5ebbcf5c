const units = ['byte', 'kilobyte', 'megabyte', 'gigabyte', 'terabyte'];

/** Rounded down, so that a file of the size that a message states is within the limit. */
export function sizeText(bytes: number, locale: string): string {
  const index = Math.max(
    0,
    units.findLastIndex((_, power) => bytes >= 1000 ** power),
  );
  const tenths = Math.floor((bytes * 10) / 1000 ** index);
  // English has no plural of the short "byte".
  const unitDisplay = index === 0 ? 'long' : 'short';
  return (tenths / 10).toLocaleString(locale, { style: 'unit', unit: units[index], unitDisplay });
}
