export const english = {
  splitterSmaller: 'Smaller' as string,
  splitterLarger: 'Larger' as string,
  splitterCollapse: 'Collapse' as string,
  splitterExpand: 'Expand' as string,
};
