export const english = {
  calendarPrevious: 'Previous month' as string,
  calendarNext: 'Next month' as string,
  calendarMonth: 'Month' as string,
  calendarYear: 'Year' as string,
  calendarRangeBlocked: 'A range cannot include unavailable days.' as string,
  calendarRangeCancelled: 'Selection cancelled' as string,
  calendarSelected: ({ date }: { date: string }): string => `${date} selected`,
  calendarRangeStarted: ({ date }: { date: string }): string => `Range starts on ${date}. Choose its other end.`,
  calendarRangeSelected: ({ start, end }: { start: string; end: string }): string => `${start} to ${end} selected`,
};
