export const english = {
  showOptions: 'Show options' as string,
  noResults: 'No results' as string,
  loadingOptions: 'Loading options…' as string,
  optionsFailed: 'The options could not be loaded.' as string,
  resultCount: ({ count }: { count: number }): string =>
    `${count.toLocaleString('en')} ${count === 1 ? 'result' : 'results'} available`,
  optionPosition: ({ text, position, count }: { text: string; position: number; count: number }): string =>
    `${text}, ${position} of ${count}`,
  selectedOption: ({ text }: { text: string }): string => `${text}, selected`,
  unavailableOption: ({ text }: { text: string }): string => `${text}, unavailable`,
  comboboxRemove: ({ text }: { text: string }): string => `Remove ${text}`,
  comboboxRemoved: ({ text }: { text: string }): string => `${text}, removed`,
  comboboxNoMatch: ({ text }: { text: string }): string =>
    `“${text}” is not an available option. Choose one from the list, or clear the text.`,
  comboboxNotAdded: ({ text }: { text: string }): string => `“${text}” could not be added. Change or clear the text.`,
};
