declare module 'virtual:assets' {
  const assets: Record<'styles' | 'search' | 'institution', string> & { devOrigin?: string };
  export default assets;
}
