/** Who may call a route: anyone, any account, any registrar, an admin, or those who may edit or oversee the world's records. */
export type Rule = 'public' | 'account' | 'registrar' | 'admin' | 'edit' | 'oversee';

/**
 * By `METHOD /pattern`. A route with no parameters and no body needs only its rule. Otherwise a function gives the
 * `path` and `body` to try. It is called before each try with the world (../world.ts), and may set things up in it.
 */
export type Routes = Record<string, Rule | [Rule, (world) => object | Promise<object>]>;
