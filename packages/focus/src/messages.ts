export const english = { skipToContent: 'Skip to main content' as string };
