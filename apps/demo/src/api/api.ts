import { IRequestAnnouncer } from '@aurelia-a11y/ui';
import { IHttpClient, json } from '@aurelia/fetch-client';
import { resolve } from 'aurelia';
import type { Agent, Attachment, Draft, FieldErrors, ServerMode, Ticket, TicketPage } from '../../model.ts';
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

  search(
    { query, size, after }: { query: string; size: number; after?: Ticket },
    signal: AbortSignal,
  ): Promise<TicketPage> {
    return read(
      this.http.get(`tickets?${new URLSearchParams({ q: query, size: `${size}`, before: `${after?.id ?? ''}` })}`, {
        signal,
      }),
    );
  }

  get(id: string): Promise<Ticket> {
    return read(this.http.get(`tickets/${encodeURIComponent(id)}`));
  }

  create(draft: Draft): Promise<Ticket> {
    return read(this.http.post('tickets', json(draft)));
  }

  update({ id }: Ticket, changes: Partial<Draft>): Promise<Ticket> {
    return read(this.http.patch(`tickets/${id}`, json(changes)));
  }

  delete({ id }: Ticket): Promise<Ticket> {
    return read(this.http.delete(`tickets/${id}`));
  }

  restore({ id }: Ticket): Promise<Ticket> {
    return read(this.http.post(`tickets/${id}/restore`));
  }

  agents(query: string, signal: AbortSignal): Promise<Agent[]> {
    return read(this.http.get(`agents?${new URLSearchParams({ q: query })}`, { signal }));
  }

  upload(file: File, signal: AbortSignal): Promise<Attachment> {
    return read(this.http.post(`attachments?${new URLSearchParams({ name: file.name })}`, file, { signal }));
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
