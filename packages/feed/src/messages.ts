export const english = {
  feedMore: 'Load more' as string,
  feedRetry: 'Retry' as string,
  feedLoading: 'Loading…' as string,
  feedFailed: 'Loading failed.' as string,
  feedEnd: 'No more articles' as string,
  feedNothingNew: 'Nothing new' as string,
  feedLoaded: ({ count }: { count: number }): string =>
    `${count.toLocaleString('en')} ${count === 1 ? 'article' : 'articles'} loaded`,
};
