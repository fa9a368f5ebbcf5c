export const english = {
  breadcrumbsLabel: 'Breadcrumb' as string,
  breadcrumbsUnfold: 'Show more breadcrumbs' as string,
  paginationLabel: 'Pagination' as string,
  paginationPrevious: 'Previous page' as string,
  paginationNext: 'Next page' as string,
  paginationPage: ({ page }: { page: string }): string => `Page ${page}`,
  paginationPosition: ({ page, count }: { page: string; count: string }): string => `Page ${page} of ${count}`,
};
