// What the server and the app send each other.

export const priorities = ['Low', 'Normal', 'Urgent'] as const;
export const serverModes = ['Normal', 'Slow', 'Flaky', 'Down'] as const;

export type ServerMode = (typeof serverModes)[number];

export interface Agent {
  id: number;
  name: string;
  team: string;
}

export interface Attachment {
  id: number;
  name: string;
  size: number;
}

/** What a user can write. */
export interface Draft {
  subject: string;
  description: string;
  email: string;
  priority: (typeof priorities)[number];
  assignee: Agent | null;
  attachment: Attachment | null;
  closed: boolean;
}

export interface Ticket extends Draft {
  id: number;
  activity: string[];
}

export interface TicketPage {
  tickets: Ticket[];
  /** How many match, on all pages. */
  total: number;
}

/** The body of a 422 response: a message for each field that is wrong. */
export type FieldErrors = Partial<Record<keyof Draft, string>>;
