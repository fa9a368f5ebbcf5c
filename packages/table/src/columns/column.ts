import { ancestry, asFlag, asKeyword, asNumber, asText, type Parser, warn } from '@aurelia-a11y/core';
import { createParser, parsedBindables, resolveHost } from '@aurelia-a11y/core/internal';
import { resolve } from '@aurelia/kernel';
import {
  type CustomElementStaticAuDefinition,
  type ICustomElementController,
  type IHydratedController,
  IHydrationContext,
  IRendering,
  type PartialCustomElementDefinition,
} from '@aurelia/runtime-html';
import type { ColumnCompare } from '../model/sort.ts';
import { type ColumnHolder, columnHolders, type TableColumn } from './table-column.ts';
import type { Template } from './template.ts';

function asPin(): Parser<boolean | 'start' | 'end'> {
  return (input, name) => {
    const word = typeof input === 'string' ? input.toLowerCase() : input;
    return word === 'start' || word === 'end' ? word : asFlag()(input, name);
  };
}

/** A column of an `a11y-table`. Its content is the template of its cells, which sees `$row`. */
export class Column {
  static readonly $au: CustomElementStaticAuDefinition = {
    type: 'custom-element',
    name: 'a11y-column',
    template: null,
    bindables: parsedBindables(
      'a11y-column',
      {
        field: asText(),
        header: asText(),
        rowHeader: asFlag(),
        sortable: asFlag(),
        compare: createParser('a function', input => (typeof input === 'function' ? input : undefined)),
        resizable: asFlag(),
        width: asNumber(undefined, 1, 100_000),
        pinned: asPin(),
        editable: asFlag(),
        align: asKeyword(['start', 'center', 'end']),
      },
      'width',
    ),
    processContent(element) {
      for (const child of element.children) {
        if (!child.hasAttribute('a11y-editor')) continue;
        child.removeAttribute('a11y-editor');
        child.setAttribute('au-slot', 'editor');
      }
    },
  };

  /** The property of a row, or a dotted path, that is shown, sorted by and edited. */
  field: string = '';
  /** The text of the header. For markup, use the slot `header`. */
  header: string = '';
  /** Its cells name their rows. */
  rowHeader: boolean = false;
  /** The header is a button that sorts by `field`. */
  sortable: boolean = false;
  /** Orders two values for an ascending sort. It is also given their rows. */
  compare?: ColumnCompare;
  /** The user can change the width. */
  resizable: boolean = false;
  /** In pixels. Columns with none share the room that is left. */
  width?: number;
  /** Stays in view at the start while the table scrolls sideways, or with `end` at the end. */
  pinned: boolean | 'start' | 'end' = false;
  /** The user can edit its cells. It makes the table a grid. */
  editable: boolean = false;
  /** Where the content of its cells stands. */
  align?: 'start' | 'center' | 'end';

  declare private readonly $controller: ICustomElementController;
  private readonly host = resolveHost();
  private readonly rendering = resolve(IRendering);
  private holder?: ColumnHolder;
  private column?: TableColumn;

  /** @internal */
  attaching(_initiator: IHydratedController, parent: IHydratedController): void {
    const table = ancestry(this.host).find(element => columnHolders.has(element));
    this.holder = table && columnHolders.get(table);
    if (!this.holder) warn('Put a11y-column inside a11y-table.', this.host);
    this.column = {
      options: this,
      element: this.host,
      cellTemplate: this.templateFor('default', parent),
      headerTemplate: this.templateFor('header', parent),
      editorTemplate: this.templateFor('editor', parent),
    };
    this.holder?.add(this.column);
  }

  /** @internal */
  detaching(): void {
    if (this.column) this.holder?.remove(this.column);
    this.holder = undefined;
    this.column = undefined;
  }

  /** @internal */
  propertiesChanged(changes: object): void {
    const isResized = Object.keys(changes).every(name => name === 'width');
    this.holder?.onChange(isResized ? 'widths' : 'columns');
  }

  private templateFor(slot: string, { container, scope }: IHydratedController): Template | undefined {
    const { instruction } = this.$controller.container.get(IHydrationContext);
    const definition = instruction?.projections?.[slot];
    if (!definition || !hasMarkup(definition)) return undefined;
    return { factory: this.rendering.getViewFactory(definition, container), scope };
  }
}

/** A comment alone is no template. */
function hasMarkup({ template, instructions }: PartialCustomElementDefinition): boolean {
  const { content } = template as Partial<HTMLTemplateElement>;
  return !content || !!instructions?.length || content.children.length > 0 || content.textContent.trim() !== '';
}
