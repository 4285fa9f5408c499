import { AccountRepository, EnrolmentService } from '@metroon/identity';
import { invited } from '../../libs/server/identity/src/accounts/enrolment.service';

let count = 0;

/** Calls the API with some headers. `path` follows `/api/v1`. */
export const caller =
  (directory, credentials = {}) =>
  async (method, path, body?, headers = {}) => {
    const response = await fetch(`${directory.origin}/api/v1${path}`, {
      method,
      redirect: 'manual',
      headers: {
        ...credentials,
        ...(body && {
          'content-type': body instanceof Uint8Array ? 'application/octet-stream' : 'application/json',
        }),
        ...headers,
      },
      body: body instanceof Uint8Array ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = /json/.test(response.headers.get('content-type'));
    return { status: response.status, headers: response.headers, body: isJson ? JSON.parse(text) : text };
  };

/** Someone who has taken up an invitation, and is signed in. */
export async function signUp(
  directory,
  role,
  { email = `${role}${++count}@example.org`, lang = 'en', ...scope } = {},
) {
  const accounts = directory.provider(AccountRepository);
  const account = invited(undefined, {
    email,
    lang,
    role,
    countries: [],
    regions: [],
    institutionIds: [],
    ...scope,
  });
  const path = await accounts.transaction(async (manager) => {
    await accounts.put(manager, account);
    return directory.provider(EnrolmentService).pathFor(manager, account);
  });
  const password = 'a long enough password';
  const { headers } = await caller(directory)('POST', `/links/${path.split('/').at(-1)}`, { password });
  const [cookie] = headers.get('set-cookie').split(';');
  return { id: account.id, email, password, cookie, call: caller(directory, { cookie }) };
}

export function visitAs(visit, { cookie }, path, options = {}) {
  const [name, value] = cookie.split('=');
  const cookies = [
    {
      name,
      value,
      domain: '127.0.0.1',
      path: '/',
      expires: -1,
      httpOnly: true,
      secure: false,
      sameSite: 'Lax',
    },
  ];
  return visit(path, { storageState: { cookies, origins: [] }, ...options });
}
