type Example = { example: string };

export const english = {
  numberIncrease: 'Increase' as string,
  numberDecrease: 'Decrease' as string,
  numberUnreadable: ({ example }: Example): string => `This is not a number. Enter a number such as ${example}.`,
  numberAmbiguous: ({ example }: Example): string =>
    `The separator could mark decimals or thousands. Enter a number such as ${example}.`,
  numberGrouping: ({ example }: Example): string => `A separator is out of place. Enter a number such as ${example}.`,
  numberLabel: ({ example }: Example): string => `This unit or symbol does not fit. Enter a number such as ${example}.`,
  numberPrecision: ({ example }: Example): string => `This has too many digits. Enter a number such as ${example}.`,
  numberTooLong: ({ example }: Example): string => `This text is too long. Enter a number such as ${example}.`,
  numberBelowMin: ({ min }: { min: string }): string => `Enter ${min} or more.`,
  numberAboveMax: ({ max }: { max: string }): string => `Enter ${max} or less.`,
};
