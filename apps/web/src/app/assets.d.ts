declare module 'virtual:assets' {
  const assets: Record<'styles' | 'search' | 'record' | 'desk', string> & { devOrigin?: string };
  export default assets;
}
