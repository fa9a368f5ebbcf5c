export const english = {
  paletteLabel: 'Commands' as string,
  paletteSearch: 'Search commands' as string,
  paletteLoading: 'Loading commands…' as string,
  paletteFailed: 'The commands could not be loaded.' as string,
  paletteRetry: 'Retry' as string,
};
