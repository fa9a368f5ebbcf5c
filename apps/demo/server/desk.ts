import {
  type Agent,
  type Attachment,
  type Draft,
  type FieldErrors,
  pathToQueue,
  priorities,
  type Task,
  type Ticket,
  type TicketFilter,
  type TicketRow,
} from '../model.ts';
import { Refusal } from './refusal.ts';
import { agents, isoDay, seedPlan, seedTickets } from './seed.ts';

const collator = new Intl.Collator('en', { sensitivity: 'base' });

/** The help desk's data, in memory. */
export class Desk {
  plan = seedPlan();

  private readonly tickets = seedTickets();
  private readonly deleted = new Set<Ticket>();
  private readonly attachments: Attachment[] = [];

  search({ query, queue }: TicketFilter): TicketRow[] {
    return this.tickets
      .filter(ticket => !this.deleted.has(ticket) && isInQueue(ticket, queue))
      .filter(ticket => includes(`${ticket.id} ${ticket.subject}`, query))
      .map(({ id, subject, priority, assignee, closed, opened }) => ({
        id,
        subject,
        priority,
        assignee,
        closed,
        opened,
      }));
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
    const id = this.tickets[0]!.id + 1;
    const ticket = { ...draft, id, queue: 'inbox', opened: isoDay(Date.now()), activity: [`Opened by ${draft.email}`] };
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

  /** Tickets that are closed already, or gone, are passed over. It gives the ids of the others. */
  close(ids: unknown): number[] {
    if (!Array.isArray(ids)) throw new Refusal(400);
    const wanted = new Set(ids);
    const open = this.tickets.filter(ticket => wanted.has(ticket.id) && !ticket.closed && !this.deleted.has(ticket));
    for (const ticket of open) {
      ticket.closed = true;
      ticket.activity.push('Closed');
    }
    return open.map(({ id }) => id);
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

  attachment(id: unknown): Attachment | undefined {
    return this.attachments.find(attachment => attachment.id === id);
  }

  /** The ids must be those of the plan, in any order. */
  reorderPlan(ids: unknown): Task[] {
    const isComplete = Array.isArray(ids) && this.plan.every(({ id }) => ids.includes(id));
    if (!isComplete || ids.length !== this.plan.length) throw new Refusal(400);
    this.plan = this.plan.toSorted((a, b) => ids.indexOf(a.id) - ids.indexOf(b.id));
    return this.plan;
  }

  private check(input: Partial<Draft>, existing?: Ticket): Draft {
    const text = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
    const draft: Draft = {
      subject: text(input.subject),
      description: text(input.description),
      email: text(input.email),
      priority: priorities.find(priority => priority === input.priority) ?? 'Normal',
      assignee: agents.find(({ id }) => id === input.assignee?.id) ?? null,
      attachment: this.attachment(input.attachment?.id) ?? null,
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

function isInQueue(ticket: Ticket, queue: string): boolean {
  return pathToQueue(ticket.queue).some(({ id }) => id === queue);
}

/** Blind to case and accents. */
function includes(text: string, query: string): boolean {
  const fold = (words: string): string => words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
  return fold(text).includes(fold(query.trim()));
}
