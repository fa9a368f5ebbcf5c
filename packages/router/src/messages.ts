export const english = {
  navigated: ({ title }: { title: string }): string => `Navigated to ${title}`,
  navigationSlow: 'Loading page' as string,
  navigationFailed: 'The page could not be loaded' as string,
};
