export const english = {
  sliderMinimum: 'Minimum' as string,
  sliderMaximum: 'Maximum' as string,
};
