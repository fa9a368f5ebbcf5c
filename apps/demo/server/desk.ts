import {
  type Agent,
  type Attachment,
  type Draft,
  type FieldErrors,
  priorities,
  type Ticket,
  type TicketPage,
} from '../model.ts';
import { agents, seedTickets } from './seed.ts';

const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** A request that the server turns down. */
export class Refusal extends Error {
  readonly status: number;
  readonly errors: FieldErrors;

  constructor(status: number, errors: FieldErrors = {}) {
    super(`Refused with status ${status}`);
    this.status = status;
    this.errors = errors;
  }
}

/** The help desk's data, in memory. */
export class Desk {
  private readonly tickets = seedTickets();
  private readonly deleted = new Set<Ticket>();
  private readonly attachments: Attachment[] = [];

  /** Pages follow an id and not an offset, so that deleting a row skips none. */
  search(query: string, size: number, before: number): TicketPage {
    const found = this.tickets.filter(
      ticket => !this.deleted.has(ticket) && includes(`${ticket.id} ${ticket.subject}`, query),
    );
    return { tickets: found.filter(({ id }) => id < before).slice(0, size), total: found.length };
  }

  agents(query: string): Agent[] {
    return agents.filter(({ name, team }) => includes(`${name} ${team}`, query));
  }

  get(id: number): Ticket {
    const ticket = this.tickets.find(ticket => ticket.id === id);
    if (!ticket || this.deleted.has(ticket)) throw new Refusal(404);
    return ticket;
  }

  create(input: Partial<Draft>): Ticket {
    const draft = this.check(input);
    const ticket = { ...draft, id: this.tickets[0]!.id + 1, activity: [`Opened by ${draft.email}`] };
    this.tickets.unshift(ticket);
    return ticket;
  }

  update(id: number, changes: Partial<Draft>): Ticket {
    const ticket = this.get(id);
    const draft = this.check({ ...ticket, ...changes }, ticket);
    if (draft.subject !== ticket.subject) ticket.activity.push('Subject changed');
    if (draft.priority !== ticket.priority) ticket.activity.push(`Priority set to ${draft.priority}`);
    if (draft.assignee !== ticket.assignee) ticket.activity.push(`Assigned to ${draft.assignee?.name ?? 'nobody'}`);
    if (draft.closed !== ticket.closed) ticket.activity.push(draft.closed ? 'Closed' : 'Reopened');
    return Object.assign(ticket, draft);
  }

  delete(id: number): Ticket {
    const ticket = this.get(id);
    this.deleted.add(ticket);
    return ticket;
  }

  restore(id: number): Ticket {
    for (const ticket of this.deleted) if (ticket.id === id) this.deleted.delete(ticket);
    return this.get(id);
  }

  /** Only the name and the size are kept. */
  attach(name: string, size: number): Attachment {
    const attachment = { id: this.attachments.length + 1, name, size };
    this.attachments.push(attachment);
    return attachment;
  }

  private check(input: Partial<Draft>, existing?: Ticket): Draft {
    const text = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
    const draft: Draft = {
      subject: text(input.subject),
      description: text(input.description),
      email: text(input.email),
      priority: priorities.find(priority => priority === input.priority) ?? 'Normal',
      assignee: agents.find(({ id }) => id === input.assignee?.id) ?? null,
      attachment: this.attachments.find(({ id }) => id === input.attachment?.id) ?? null,
      closed: input.closed === true,
    };
    const twin = this.tickets.find(
      other => other !== existing && !this.deleted.has(other) && collator.compare(other.subject, draft.subject) === 0,
    );

    const errors: FieldErrors = {};
    if (!draft.subject) errors.subject = 'Enter a subject';
    if (twin) errors.subject = `Ticket ${twin.id} already has this subject`;
    if (!/^\S+@example\.com$/i.test(draft.email)) errors.email = 'Use an address at example.com';
    if (Object.keys(errors).length > 0) throw new Refusal(422, errors);
    return draft;
  }
}

/** Blind to case and accents. */
function includes(text: string, query: string): boolean {
  const fold = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return fold(text).includes(fold(query.trim()));
}
