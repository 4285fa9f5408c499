import { useDirectory } from '../support/directory';
import { federation } from './oai/federation';
import { harvester } from './oai/harvester';
import { provider } from './oai/provider';

const source = useDirectory({ env: async () => ({ OAI_NAMESPACE: 'source.example' }) });
const hub = useDirectory({ env: async () => ({ HARVEST_ALLOWED_NETWORKS: '127.0.0.1' }) });

describe('the provider', () => provider(source));
describe('one Metroon harvesting another', () => federation(source, hub));
describe('the harvester', () => harvester(hub));
