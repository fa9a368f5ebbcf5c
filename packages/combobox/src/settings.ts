/** The bindables that decide how a combobox behaves. */
export interface Settings {
  readonly selectOnly: boolean;
  readonly readonly: boolean;
  readonly multiple: boolean;
  readonly freeText: boolean;
  readonly autoHighlight: boolean;
  readonly inline: boolean;
  readonly debounce: number;
}
