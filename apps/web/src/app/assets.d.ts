declare module 'virtual:assets' {
  const assets: Record<'styles' | 'search' | 'record', string> & { devOrigin?: string };
  export default assets;
}
