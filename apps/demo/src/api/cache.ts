import { CacheInterceptor, ICacheService } from '@aurelia/fetch-client';
import { resolve } from 'aurelia';

/**
 * The fetch client's cache, emptied by every write. In 2.0.0-rc.1 it stores the response itself, whose body can be read once and whose
 * headers it cannot mark, and it stores errors and writes too. So it is given copies of good reads only.
 */
export class ReadCache extends CacheInterceptor {
  readonly #entries = resolve(ICacheService);

  constructor() {
    super({ staleTime: 30_000 });
  }

  override request(request: Request): Request | Response {
    const result = super.request(request) as Request | Response;
    return result instanceof Response ? result.clone() : result;
  }

  override async response(response: Response, request: Request): Promise<Response> {
    if (request.method !== 'GET') this.#entries.clear();
    // Read in full, because aborting the request later would break a copy that still streams.
    else if (response.ok) await super.response(new Response(await response.clone().arrayBuffer(), response), request);
    return response;
  }
}
