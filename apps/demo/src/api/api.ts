import { IRequestAnnouncer } from '@aurelia-a11y/ui';
import { IHttpClient, json } from '@aurelia/fetch-client';
import { resolve } from 'aurelia';
import type {
  Agent,
  Attachment,
  BookedVisit,
  Draft,
  FieldErrors,
  ServerMode,
  Task,
  Ticket,
  TicketFilter,
  TicketRow,
  Visit,
} from '../../model.ts';
import { ReadCache } from './cache.ts';
import { retry } from './retry.ts';

export class ApiError extends Error {
  readonly status: number;
  /** What the server found wrong with the user's input. */
  readonly fields?: FieldErrors;

  constructor(status: number, body: FieldErrors) {
    super(`The server answered with status ${status}.`);
    this.status = status;
    if (status === 422) this.fields = body;
  }
}

/** The help desk's HTTP API. */
export class Api {
  // The announcer comes after the retry, so that it speaks only of a failure that lasts.
  private readonly http = resolve(IHttpClient).configure(config =>
    config
      .withBaseUrl('/api/')
      .withInterceptor(retry)
      .withInterceptor(resolve(ReadCache))
      .withInterceptor(resolve(IRequestAnnouncer)),
  );

  search({ query, queue }: TicketFilter, signal: AbortSignal): Promise<TicketRow[]> {
    return read(this.http.get(`tickets?${new URLSearchParams({ q: query, queue })}`, { signal }));
  }

  get(id: string): Promise<Ticket> {
    return read(this.http.get(`tickets/${encodeURIComponent(id)}`));
  }

  create(draft: Draft): Promise<Ticket> {
    return read(this.http.post('tickets', json(draft)));
  }

  update({ id }: TicketRow, changes: Partial<Draft>): Promise<Ticket> {
    return read(this.http.patch(`tickets/${id}`, json(changes)));
  }

  /** It gives the ids of those that were open. */
  close(ids: number[]): Promise<number[]> {
    return read(this.http.post('tickets/close', json({ ids })));
  }

  delete({ id }: TicketRow): Promise<Ticket> {
    return read(this.http.delete(`tickets/${id}`));
  }

  restore({ id }: TicketRow): Promise<Ticket> {
    return read(this.http.post(`tickets/${id}/restore`));
  }

  agents(query: string, signal: AbortSignal): Promise<Agent[]> {
    return read(this.http.get(`agents?${new URLSearchParams({ q: query })}`, { signal }));
  }

  upload(file: File, signal?: AbortSignal): Promise<Attachment> {
    return read(this.http.post(`attachments?${new URLSearchParams({ name: file.name })}`, file, { signal }));
  }

  plan(): Promise<Task[]> {
    return read(this.http.get('plan'));
  }

  reorderPlan(tasks: Task[]): Promise<Task[]> {
    return read(this.http.put('plan', json({ ids: tasks.map(({ id }) => id) })));
  }

  book(visit: Visit): Promise<BookedVisit> {
    return read(this.http.post('visits', json(visit)));
  }

  mode(): Promise<{ mode: ServerMode }> {
    return read(this.http.get('mode'));
  }

  setMode(mode: ServerMode): Promise<{ mode: ServerMode }> {
    return read(this.http.put('mode', json({ mode })));
  }
}

async function read<Body>(request: Promise<Response>): Promise<Body> {
  const response = await request;
  const body = await response.json();
  if (!response.ok) throw new ApiError(response.status, body);
  return body;
}
