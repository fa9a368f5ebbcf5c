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
  /** The id of a queue. */
  queue: string;
  /** An ISO day. */
  opened: string;
  activity: string[];
}

/** What the list shows of a ticket. */
export type TicketRow = Pick<Ticket, 'id' | 'subject' | 'priority' | 'assignee' | 'closed' | 'opened'>;

export interface TicketFilter {
  query: string;
  /** The id of a queue, which stands for those below it too. */
  queue: string;
}

export interface Queue {
  id: string;
  name: string;
  children?: Queue[];
}

export const rootQueue: Queue = {
  id: 'all',
  name: 'All tickets',
  children: [
    { id: 'inbox', name: 'Inbox' },
    {
      id: 'devices',
      name: 'Devices',
      children: [
        { id: 'laptops', name: 'Laptops' },
        { id: 'printers', name: 'Printers' },
        { id: 'rooms', name: 'Meeting rooms' },
      ],
    },
    {
      id: 'network',
      name: 'Network',
      children: [
        { id: 'remote', name: 'Remote access' },
        { id: 'wifi', name: 'Wi-Fi' },
      ],
    },
    {
      id: 'accounts',
      name: 'Accounts',
      children: [
        { id: 'sign-in', name: 'Sign-in' },
        { id: 'mail', name: 'Mail' },
        { id: 'software', name: 'Software' },
      ],
    },
    { id: 'billing', name: 'Billing' },
  ],
};

/** The queues from the root down to the one with this id. It is empty if there is none. */
export function pathToQueue(id: string, from: Queue = rootQueue): Queue[] {
  if (from.id === id) return [from];
  for (const child of from.children ?? []) {
    const path = pathToQueue(id, child);
    if (path.length > 0) return [from, ...path];
  }
  return [];
}

/** An entry in the day's plan. */
export interface Task {
  id: number;
  title: string;
}

export const workKinds = ['install', 'repair', 'service', 'training'] as const;
export const equipmentGroups = {
  desk: ['laptop', 'monitor', 'printer'],
  network: ['router', 'accessPoint'],
} as const;
export const preparations = ['parking', 'badge', 'escort'] as const;

export type Equipment = (typeof equipmentGroups)[keyof typeof equipmentGroups][number];

/** A technician's visit to a site. Days and times are ISO text, and no value depends on the user's language. */
export interface Visit {
  work: (typeof workKinds)[number] | null;
  priority: Draft['priority'];
  equipment: Equipment[];
  assetTags: string[];
  town: string | null;
  day: string | null;
  time: string | null;
  hours: number;
  fallbackStart: string | null;
  fallbackEnd: string | null;
  followUp: string | null;
  budget: number | null;
  preparations: (typeof preparations)[number][];
  reminder: boolean;
  attachments: Attachment[];
}

export interface BookedVisit extends Visit {
  id: number;
}

/** The body of a 422 response: a message for each field that is wrong. */
export type FieldErrors = Partial<Record<keyof Draft | keyof Visit, string>>;
