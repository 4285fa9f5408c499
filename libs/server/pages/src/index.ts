export { PagesModule } from './pages.module';
export { PageService } from './rendering/page.service';
