import { z } from 'zod';

// Zod would try to compile its checks, which the content security policy forbids. This must run before any schema.
z.config({ jitless: true });
