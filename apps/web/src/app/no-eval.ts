import { config } from 'zod';

export * from 'zod';

// The pages' policy forbids `eval`, which Zod would otherwise try as its first schema loads.
config({ jitless: true });
