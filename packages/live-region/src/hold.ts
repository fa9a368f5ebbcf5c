/** Publish milliseconds on it, by `IEventAggregator`, to keep messages waiting while a screen reader is too busy. */
export const holdChannel = 'a11y-hold';
