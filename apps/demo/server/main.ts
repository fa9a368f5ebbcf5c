import { serve } from './serve.ts';

const { url } = await serve({ port: Number(process.env.PORT ?? 5180) });
console.log(`The help desk is at ${url}`);
